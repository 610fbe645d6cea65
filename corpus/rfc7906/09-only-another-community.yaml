version: 1
about: Only a community is listed, and the receiver is not in it.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, key-package-receivers: [{ community: { communityOID: 2.999.33 } }] }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rule: rfc7906.key-package-receivers.listed
      at: signed-data/signer[0]/key-package-receivers
      says: not among the receivers
