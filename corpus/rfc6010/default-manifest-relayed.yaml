version: 1
about: A default manifest stands outermost, and so not beside the short title of an inner signer.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      signed-data:
        signers:
          - key: ../context/default-manifest.pem
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package, tsec-nomenclature: USKAD1 }
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.manifest.no-extras at signed-data/signed-data/signer[0]/content-constraints/manifest
