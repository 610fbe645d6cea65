version: 1
about: CRLs cover the whole path.
package:
  signed-data:
    signers: [{ key: ../context/source-p256.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, require-crl: true }
expect:
  verdict: accepted
  usable: 1
