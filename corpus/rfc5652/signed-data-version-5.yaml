version: 1
about: A certificate of another format makes the version 5.
package:
  signed-data:
    version: 5
    certificates: [{ other: { otherCertFormat: 2.999.9, otherCert: null } }]
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
