version: 1
about: The three attributes of Annex A, signed. The SignerInfos in them are values, and are not verified.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          x894-content-location: https://example.com/content
          x894-signer-info:
            version: 3
            sid: { subjectKeyIdentifier: c0ffee }
            digestAlgorithm: sha256
            signatureAlgorithm: ed25519
            signature: c0ffee
          x894-signer-infos:
            - version: 3
              sid: { subjectKeyIdentifier: c0ffee }
              digestAlgorithm: sha256
              signatureAlgorithm: ed25519
              signature: c0ffee
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
