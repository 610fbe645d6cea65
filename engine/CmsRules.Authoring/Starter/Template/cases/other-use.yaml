# yaml-language-server: $schema=../schemas/case.schema.json
version: 1
about: A transmission security key, which the site does not take.
package:
  enveloped-data:
    recipients: [context/device.pem]
    content:
      signed-data:
        signers:
          - key: context/source.key
            certificate: context/source.pem
            signedAttrs: { key-province: 2.999.1 }
        content:
          symmetric-key-package:
            sKeys:
              - { sKeyAttrs: { key-use: tsk }, sKey: 000102030405060708090a0b0c0d0e0f }
options: { receiver: context/receiver.yaml }
expect:
  verdict: rejected
  error: notAuthorized
  findings:
    - site.key-use.allowed at enveloped-data/signed-data/symmetric-key-package/key[0]/key-use
