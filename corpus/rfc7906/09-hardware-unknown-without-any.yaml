version: 1
about: A receiver without hardware knows no list of modules.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-package-receivers:
            - { sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }
            - { community: { hwModuleList: { hwType: 2.999.4, hwSerialEntries: [{ single: "0105" }] } } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/plain-receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rule: rfc7906.key-package-receivers.communities
      at: signed-data/signer[0]/key-package-receivers
      says: a community that it does not know
