version: 1
about: The three attributes of Annex A, not signed.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
        unsignedAttrs:
          x894-content-location: https://example.com/content
          x894-signer-info:
            version: 3
            sid: { subjectKeyIdentifier: c0ffee }
            digestAlgorithm: sha256
            signatureAlgorithm: ed25519
            signature: c0ffee
          x894-signer-infos: []
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - x894.attributes.placement at signed-data/signer[0]/x894-signer-infos
    - x894.attributes.placement at signed-data/signer[0]/x894-content-location
    - x894.attributes.placement at signed-data/signer[0]/x894-signer-info
