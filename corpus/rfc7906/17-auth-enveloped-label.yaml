version: 1
about: AuthEnvelopedData's own label dominates one key, and is in force for the other with no warning.
package:
  auth-enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs:
      key-province: 2.999.1
      classification:
        security-policy-identifier: 2.999.2.1
        security-classification: secret
    content:
      symmetric-key-package:
        sKeys:
          - sKeyAttrs:
              classification:
                security-policy-identifier: 2.999.2.1
                security-classification: restricted
            sKey: c0ffee00c0ffee01c0ffee02c0ffee03
          - { sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 2
