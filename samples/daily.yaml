version: 1
about: Two traffic keys, signed by their source and encrypted to one device.
package:
  encrypted-key-package:
    enveloped:
      recipients: [../corpus/context/device-rsa.pem]
      content:
        signed-data:
          signers:
            - key: ../corpus/context/source.pem
              signedAttrs: { key-province: 2.999.1, key-use: tek, tsec-nomenclature: USKAD1 }
          content:
            symmetric-key-package:
              sKeyPkgAttrs: { key-algorithm: aes128-gcm, key-duration: { hours: 24 } }
              sKeys:
                - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, segmentID: { segmentNumber: 1 } } }
                  sKey: c0ffee00c0ffee01c0ffee02c0ffee03
                - sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1, segmentID: { segmentNumber: 2 } } }
                  sKey: c0ffee04c0ffee05c0ffee06c0ffee07
options: { receiver: receiver.yaml }
expect: { verdict: accepted, usable: 2 }
