version: 1
about: The signer's key spells its curve out, so it is not on the named curve P-256.
package:
  signed-data:
    signers:
      - key: ../context/odd-pki/order-of-255-bits.pem
        signedAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { rules: builtin:policies/algorithms.yaml, trust: ../context/odd-pki/root.cer }
expect:
  verdict: rejected
  error: unsupportedKeySize
  findings:
    - { rule: suite.curve, at: "signed-data/signer[0]", says: not P-256 }
    - notice: rfc5280.crl.absent at signed-data/signer[0]
