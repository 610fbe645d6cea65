version: 1
about: A version 2 attribute certificate makes the version 4.
package:
  signed-data:
    version: 4
    certificates: [{ v2AttrCert: !raw a2020500 }]
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
