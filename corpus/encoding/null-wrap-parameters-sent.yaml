version: 1
about: NULL wrap parameters that are sent go into the derivation, and are no mistake.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ec.pem, wrap: { algorithm: aes256-wrap, parameters: !raw 0500 } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
