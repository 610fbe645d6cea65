version: 1
about: A carried certificate has the frame of one and nothing else.
package:
  signed-data:
    certificates: [!raw 300730003000030100]
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badCertificate
  findings:
    - rfc5652.certificates.readable at signed-data
