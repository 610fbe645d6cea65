# yaml-language-server: $schema=../schemas/case.schema.json
version: 1
about: A key for each use that the site allows.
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
              - { sKeyAttrs: { key-use: tek }, sKey: 000102030405060708090a0b0c0d0e0f }
              - { sKeyAttrs: { key-use: kek }, sKey: 101112131415161718191a1b1c1d1e1f }
options: { receiver: context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
