version: 1
about: The key has attributes, but no seed.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-package-type: 2.999.7.3 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { pskc-manufacturer: iana.Example, pskc-serial-number: 987 }
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: urn:ietf:params:xml:ns:keyprov:pskc:hotp
              pskc-counter: 0
              pskc-key-usage: [OTP]
options: { receiver: ../context/receiver.yaml, rules: builtin:policies/otp-token.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rule: otp-token
      at: signed-data/symmetric-key-package/key[0]
      says: has(key.material)
