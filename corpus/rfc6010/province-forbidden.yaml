version: 1
about: A province has an error code of its own.
package:
  signed-data:
    signers: [{ key: ../context/one-province.pem, signedAttrs: { key-province: 2.999.8 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectKeyProvince
  findings:
    - rfc6010.key-province at signed-data/signer[0]/key-province
