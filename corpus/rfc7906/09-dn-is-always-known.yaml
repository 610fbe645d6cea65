version: 1
about: A receiver without a distinguished name still knows that type.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-package-receivers:
            - { sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }
            - { sirEntity: { sirenType: dn, sirenValue: !dn "CN=Other" } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/plain-receiver.yaml }
expect:
  verdict: accepted
  usable: 1
