version: 1
about: The receiver is not in the community.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, community-identifiers: [{ communityOID: 2.999.8 }] }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc7906.community-identifiers.member at signed-data/signer[0]/community-identifiers
