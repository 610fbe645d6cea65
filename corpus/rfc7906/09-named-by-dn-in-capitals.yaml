version: 1
about: Distinguished names are compared without regard to case.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-package-receivers: [{ sirEntity: { sirenType: dn, sirenValue: !dn "CN=DEVICE 1,O=EXAMPLE" } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
