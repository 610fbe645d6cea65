version: 1
about: One of the serial numbers is the receiver's.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          community-identifiers:
            - { hwModuleList: { hwType: 2.999.4, hwSerialEntries: [{ single: "0999" }, { single: "0105" }] } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
