version: 1
about: Inside the ciphertext, a signature covers one member and not the other.
package:
  enveloped-data:
    recipients: [../context/device-ec.pem]
    content:
      content-collection:
        - { data: !text any plaintext }
        - signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - encryption.plaintext-covered at enveloped-data
