version: 1
about: A signature around the ciphertext covers its plaintext.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }
    content:
      content-collection:
        - symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - enveloped-data:
            recipients: [../context/device-ec.pem]
            content: { data: !text any plaintext }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
