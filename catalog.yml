# What Atelier offers until `atelier catalog apply` is given another file. See docs/catalog.md.
plans:
  free:
    name: Free
    description: For trying things out.
    default: true
    monthlyCredits: 200
    limits:
      apiKeys: 5
      eventsPerMonth: 1
      eventGuests: 20
      eventPhotos: 50
      freeSamplesPerMonth: 15
      galleryDays: 14
      runningJobs: 4
      seats: 3
      storageBytes: 2147483648
      webhookEndpoints: 3
      jobsPerMinute: 30
      reportsPerMinute: 10
      styleRequestsPerMinute: 5
      subscriptionsPerMinute: 300
      tenantRequestsPerMinute: 100
      uploadsPerMinute: 10
      userRequestsPerHour: 1000

  pro:
    name: Pro
    description: For teams in production.
    prices:
      - { currency: USD, amount: 29, interval: month }
      - { currency: USD, amount: 290, interval: year }
    graceDays: 7
    monthlyCredits: 3000
    features: [analytics, upscale]
    limits:
      apiKeys: 50
      eventsPerMonth: 20
      eventGuests: 100
      eventPhotos: 1000
      freeSamplesPerMonth: 200
      galleryDays: 180
      runningJobs: 32
      seats: 25
      storageBytes: 214748364800
      webhookEndpoints: 20
      jobsPerMinute: 1200
      reportsPerMinute: 60
      styleRequestsPerMinute: 120
      subscriptionsPerMinute: 3000
      tenantRequestsPerMinute: 3000
      uploadsPerMinute: 120
      userRequestsPerHour: 50000

products:
  credits-500:
    name: 500 credits
    description: They never lapse.
    prices: [{ currency: USD, amount: 9 }]
    credits: 500

  event-premium:
    name: Premium event
    description: Room for a large wedding, and two years to look back on it.
    resource: Event
    prices: [{ currency: USD, amount: 19 }]
    creditPrice: 1000
    limits: { eventPhotos: 5000, eventGuests: 500, galleryDays: 730 }

offers:
  two-more-weeks:
    title: Stay, and get two weeks free
    extraDays: 14
