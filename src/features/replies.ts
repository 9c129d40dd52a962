import { judgeReply } from '../http/verdict.js';
import { defineFeature } from '../model/features.js';

// An async validator may answer with a `Response`, or with an HTTP client's reply.
defineFeature('replies', { judgeReply });
