version: 1
about: A countersigner's attributes are neither compared with a key's, nor address it, nor date it.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
        countersigners:
          - key: ../context/second-source.pem
            signedAttrs:
              key-use: tek
              community-identifiers: [{ communityOID: 2.999.8 }]
              key-package-receivers: [{ sirEntity: { sirenType: 2.999.6, sirenValue: !text device-2 } }]
              key-validity-period: { doNotUseBefore: 2090-01-01T00:00:00Z, doNotUseAfter: 2001-01-01T00:00:00Z }
              key-distribution-period: { doNotDistBefore: 2090-01-01T00:00:00Z, doNotDistAfter: 2001-01-01T00:00:00Z }
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              key-use: kek
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
