version: 1
about: A whole ContentInfo was signed in place of the key package.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content: { symmetric-key-package: !raw 301a060b2a864886f70d0109100119a00b3009300730050403010203 }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badKeyPackage
  findings:
    - encoding.extra-content-info at signed-data/symmetric-key-package
