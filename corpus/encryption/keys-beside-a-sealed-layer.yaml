version: 1
about: A CBC plaintext holds unsigned keys and a layer that stays sealed. It is refused as bad padding would be.
package:
  enveloped-data:
    recipients: [../context/device-ec.pem]
    content:
      content-collection:
        - symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - enveloped-data:
            recipients: [{ ori: { oriType: dbekm, oriValue: { keyManager: { encryptedKey: "01" } } } }]
            content: { data: "00" }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at enveloped-data/content-collection/member[0]/symmetric-key-package
    - encryption.plaintext-covered at enveloped-data
