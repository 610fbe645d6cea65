version: 1
about: The receiver is listed beside a type of hardware that it does not know.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-package-receivers:
            - { sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }
            - { community: { hwModuleList: { hwType: 2.999.44, hwSerialEntries: [{ single: "0999" }] } } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: incorrectTarget
  findings:
    - rfc7906.key-package-receivers.communities at signed-data/signer[0]/key-package-receivers
