version: 1
about: A KEM recipient that derives its key with KMAC256 and a customization label.
package:
  enveloped-data:
    recipients: [{ certificate: ../context/device-ml-kem.pem, algorithm: { algorithm: kmac256, parameters: 0a0b } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
