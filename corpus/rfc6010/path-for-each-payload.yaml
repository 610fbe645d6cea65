version: 1
about: Each payload may be authorised by another path.
package:
  signed-data:
    signers:
      - key: ../context/two-paths.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      content-collection:
        - symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - asymmetric-key-package:
            - version: v1
              privateKeyAlgorithm: ed25519
              privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
options:
  trust: [../context/defaults-root.cer]
expect:
  verdict: accepted
  usable: 2
  findings:
    - notice: rfc5280.crl.absent at signed-data/signer[0]
