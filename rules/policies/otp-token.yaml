version: 1
pack: otp-token
description: The seed of one HOTP token, with the PSKC attributes that a validation server needs.

templates:
  - id: otp-token
    cite: RFC 6031 §3, RFC 7906 §19
    key-package-type: 2.999.7.3
    shape:
      content: signed-data
      contains:
        content: symmetric-key-package
        requires: [pskc-manufacturer, pskc-serial-number]
        assert: layer.attributes['pskc-serial-number'] != ''
        keys:
          count: 1
          requires: [pskc-counter]
          values:
            pskc-algorithm: urn:ietf:params:xml:ns:keyprov:pskc:hotp
            pskc-key-usage: [OTP]
          assert: has(key.material) && size(key.material) >= 16
