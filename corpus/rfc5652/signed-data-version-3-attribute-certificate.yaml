version: 1
about: A version 1 attribute certificate makes the version 3, even around data.
package:
  signed-data:
    version: 3
    certificates: [{ v1AttrCert: !raw a1020500 }]
    signers: [../context/source.pem]
    content:
      data: !text hello
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 0
