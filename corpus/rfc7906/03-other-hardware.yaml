version: 1
about: All modules of another type.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          community-identifiers: [{ hwModuleList: { hwType: 2.999.8, hwSerialEntries: [{ all: null }] } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc7906.community-identifiers.member at signed-data/signer[0]/community-identifiers
