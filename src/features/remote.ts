import { defineFeature } from '../dom/features.js';
import { isAttributeOn } from '../dom/util.js';
import { remote } from '../validators/remote.js';
import './replies.js';

// Implements the attributes `remote`, `remote-body`, `remote-method`, `remote-on` and `remote-with`.
defineFeature('remote', {
  rules({ remote: address, remoteBody, remoteMethod, remoteOn, remoteWith, skipUnchanged }, _, addAsync) {
    addAsync('remote', address || remoteBody || remoteMethod || remoteOn || remoteWith, () => {
      const method = remoteMethod || 'post';
      if (!address) throw new TypeError('This field says how to check, but not where. Give it remote="/address".');
      if (!/^(get|head|post|put|patch)$/i.test(method)) {
        throw new RangeError(`Unknown remote-method "${method}". Use "post" or "get".`);
      }
      if (!/^(input|blur|)$/.test(remoteOn ?? '')) throw new RangeError(`Unknown remote-on "${remoteOn}". Use "blur".`);
      const body = (remoteBody?.toLowerCase() || undefined) as 'form' | undefined;
      return remote(address, {
        method,
        body,
        updateOn: remoteOn || undefined,
        with: remoteWith?.match(/\S+/g) ?? [],
        skipUnchanged: isAttributeOn(skipUnchanged),
      });
    });
  },
});

export { remote };
