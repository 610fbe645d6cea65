version: 1
about: An unknown entry of digestAlgorithms could hold captured blocks.
package:
  enveloped-data:
    recipients: [../context/device-ec.pem]
    content:
      signed-data:
        digestAlgorithms: [sha256, { algorithm: 2.999.9, parameters: !raw 0410000102030405060708090a0b0c0d0e0f }]
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - encryption.plaintext-covered at enveloped-data
