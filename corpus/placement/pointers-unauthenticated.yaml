version: 1
about: §26 and §27 allow this place, but §1.1 forbids it to all.
package:
  authenticated-data:
    unauthAttrs:
      certificate-pointers:
        - { accessMethod: 1.3.6.1.5.5.7.48.5, accessLocation: { uniformResourceIdentifier: http://pki.example/ca } }
      crl-pointers: [{ uniformResourceIdentifier: http://pki.example/crl }]
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badUnauthAttrs
  findings:
    - rfc7906.unauthenticated-attributes at authenticated-data/crl-pointers
    - rfc7906.unauthenticated-attributes at authenticated-data/certificate-pointers
