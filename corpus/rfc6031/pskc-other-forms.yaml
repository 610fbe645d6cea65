version: 1
about: A manufacturer that OATH registered, a private language tag, and a MAC with one padding character.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: HOTP
              pskc-manufacturer: oath.EX
              pskc-friendly-name: { friendlyName: Key, friendlyNameLangTag: x-site }
              pskc-value-mac: { macAlgorithm: HMAC, mac: AAECAwQ= }
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
