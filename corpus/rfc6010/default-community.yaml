version: 1
about: A default addresses the keys to another community.
package:
  signed-data:
    signers:
      - key: ../context/default-community.pem
        signedAttrs:
          key-province: 2.999.1
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc7906.community-identifiers.member at signed-data/signer[0]/content-constraints/community-identifiers
