version: 1
about: A default may not give a symmetric key a certificate.
package:
  signed-data:
    signers:
      - key: ../context/default-certificate.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.user-certificate.placement at signed-data/signer[0]/content-constraints/user-certificate
