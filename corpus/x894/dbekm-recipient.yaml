version: 1
about: A DBEKM recipient needs an opener.
package:
  enveloped-data:
    recipients:
      - ori:
          oriType: dbekm
          oriValue:
            server:
              encryptedKey: { hmacKeyAID: hmac-sha256, encryptedKey: a1a2 }
              uniqueID: { name: simple-string, type: orders }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: incomplete
