/** The name of ASP.NET's hidden CSRF input. A form that has this input is taken to post to ASP.NET. */
export const ASPNET_TOKEN = '__RequestVerificationToken';

/** ASP.NET reads an entry in the request's culture, where `1.5` may be 15, unless an entry of this name lists it. */
export const INVARIANT = '__Invariant';
