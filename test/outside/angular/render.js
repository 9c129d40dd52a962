// Prints the manual's booking form as a server renders it. Angular's compiler links the packages as they are imported.
import '@angular/compiler';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { Booking } from './dist/booking.js';

const providers = [provideServerRendering(), provideClientHydration()];
const start = (context) => bootstrapApplication(Booking, { providers }, context);
console.log(await renderApplication(start, { document: process.argv[2] }));
