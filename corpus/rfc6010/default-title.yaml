version: 1
about: The rules about a type meet the values of a default.
package:
  signed-data:
    signers:
      - key: ../context/default-title.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - rfc7906.short-title.length at signed-data/signer[0]/content-constraints/tsec-nomenclature
