version: 1
about: An unsigned province is misplaced, and is not compared.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs: { key-province: 2.999.11 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: invalidAttributeLocation
  findings:
    - rfc7906.key-province.placement at signed-data/signer[0]/key-province
