import { ApplicationRef, createComponent, provideZonelessChangeDetection, type Type } from '@angular/core';
import { Validators } from '@angular/forms';
import { bootstrapApplication, createApplication, provideClientHydration } from '@angular/platform-browser';
import { Booking } from './manual/booking';
import { Invoice } from './manual/invoice';
import { Bindings, Misplaced, Reactive, Rows, TemplateDriven } from './pages';

const PAGES: Record<string, Type<unknown>> = { Booking, Invoice, Bindings, Misplaced, Reactive, Rows, TemplateDriven };

const { page, start } = document.body.dataset;
const component = PAGES[page!];
const providers = [provideZonelessChangeDetection(), start === 'hydrated' ? provideClientHydration() : []];

async function run(): Promise<unknown> {
  if (start !== 'routed') return (await bootstrapApplication(component, { providers })).components[0].instance;
  // As the router does it: the elements are in the page for a while before their inputs are bound.
  const { injector } = await createApplication({ providers });
  const created = createComponent(component, { environmentInjector: injector });
  document.body.append(created.location.nativeElement);
  injector.get(ApplicationRef).attachView(created.hostView);
  await injector.get(ApplicationRef).whenStable();
  return created.instance;
}

void run().then((app) => Object.assign(window, { app, Validators }));
