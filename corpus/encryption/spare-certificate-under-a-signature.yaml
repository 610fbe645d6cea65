version: 1
about: A signature around the ciphertext notices any change to it.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      enveloped-data:
        recipients: [../context/device-ec.pem]
        content:
          signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
            certificates: [!file ../context/source.cer, !file ../context/issuing-ca.cer, !file ../context/ocsp/root.cer]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
