version: 1
about: The serial number is empty.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-package-type: 2.999.7.3 } }]
    content:
      symmetric-key-package:
        sKeyPkgAttrs: { pskc-manufacturer: iana.Example, pskc-serial-number: '' }
        sKeys:
          - sKeyAttrs:
              pskc-key-id: 1
              pskc-algorithm: urn:ietf:params:xml:ns:keyprov:pskc:hotp
              pskc-counter: 0
              pskc-key-usage: [OTP]
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options:
  receiver: ../context/receiver.yaml
  rules: builtin:policies/otp-token.yaml
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - otp-token at signed-data/symmetric-key-package
