version: 1
about: A countersigner's list of receivers speaks of no key.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        countersigners:
          - key: ../context/second-source.pem
            signedAttrs:
              key-package-receivers:
                - { sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }
                - { community: { communityOID: 2.999.33 } }
                - { sirEntity: { sirenType: 2.999.66, sirenValue: !text device-1 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
