version: 1
about: The public key is tagged as if explicitly, which BER can read.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v2
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          publicKey: !raw a10703050001020304
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: encoding.public-key-explicit at signed-data/asymmetric-key-package/key[0]/publicKey
    - warning: rfc5958.key.public-matches at signed-data/asymmetric-key-package/key[0]
