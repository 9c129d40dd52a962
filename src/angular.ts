import { NgModule } from '@angular/core';
import { FieldAccessor } from './angular/field-accessor.js';
import { GroupConnector } from './angular/group-connector.js';
import { InputWarning } from './angular/input-warning.js';
import { ArrayTag, FieldTag, FormTag, GroupTag, InspectorTag, MessagesTag, PlainTag } from './angular/tags.js';
import './index.js';

const DIRECTIVES = [
  FormTag,
  GroupTag,
  ArrayTag,
  FieldTag,
  MessagesTag,
  InspectorTag,
  PlainTag,
  FieldAccessor,
  GroupConnector,
  InputWarning,
];

/** Defines the tags, makes them known to templates, and connects them to Angular's forms. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class FieldpipeModule {}

// An app's compiler imports each directive from here.
export {
  ArrayTag as ɵArrayTag,
  FieldAccessor as ɵFieldAccessor,
  FieldTag as ɵFieldTag,
  FormTag as ɵFormTag,
  GroupConnector as ɵGroupConnector,
  GroupTag as ɵGroupTag,
  InputWarning as ɵInputWarning,
  InspectorTag as ɵInspectorTag,
  MessagesTag as ɵMessagesTag,
  PlainTag as ɵPlainTag,
};
