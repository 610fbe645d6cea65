version: 1
about: The receiver knows its own type of hardware, though the serial number is another device's.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          key-package-receivers:
            - { sirEntity: { sirenType: 2.999.6, sirenValue: !text device-1 } }
            - { community: { hwModuleList: { hwType: 2.999.4, hwSerialEntries: [{ single: "0999" }] } } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
