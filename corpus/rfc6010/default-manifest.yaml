version: 1
about: A default manifest must list each short title.
package:
  signed-data:
    signers:
      - key: ../context/default-manifest.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              tsec-nomenclature: USKAD2
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: attributeComparisonFailure
  findings:
    - rfc7906.manifest.complete at signed-data/symmetric-key-package/key[0]/tsec-nomenclature
    - warning: rfc7906.manifest.no-extras at signed-data/signer[0]/content-constraints/manifest
