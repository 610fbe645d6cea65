version: 1
about: A default manifest of the outermost signer may not stand beside a short title.
package:
  signed-data:
    signers:
      - key: ../context/default-manifest.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package, tsec-nomenclature: USKAD1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.manifest.alone at signed-data/signer[0]/content-constraints/manifest
    - warning: rfc7906.manifest.no-extras at signed-data/signer[0]/content-constraints/manifest
